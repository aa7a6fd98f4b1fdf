import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { spreadsheetLocale } from '../common/spreadsheet-locale.ts';
import { useLater } from '../common/use-later.ts';
import { SheetFormula } from './SheetFormula.tsx';
import { TableView } from './TableView.tsx';
import type { Calculator } from './use-calculator.ts';
import { WorkingView } from './WorkingView.tsx';

const REST = 200;

interface Props {
  calculator: Calculator;
  built: string;
  awake: boolean;
}

/** The working, the table and the spreadsheet formula. A part that is folded away is not worked out. */
export function Details({ calculator: now, built, awake }: Props): JSX.Element {
  // They cost more than the answer and the chart together, so they sit out a drag or a burst of typing.
  const rested = useLater(now.subject, REST);
  const subject = now.edited ? now.subject && rested : now.subject;
  const calculator = { ...now, subject };
  const { declaration, widget, last, format, asBuilt } = calculator;
  const [workingOpen, setWorkingOpen] = useState(widget.parts.includes('working'));
  const [tableOpen, setTableOpen] = useState(widget.parts.includes('table'));
  const tableWanted = tableOpen || asBuilt;
  const tables = useMemo(
    () => (tableWanted ? subject?.worked.tables?.() : undefined),
    [subject, tableWanted],
  );
  const locale = spreadsheetLocale(calculator);

  const working = (
    <details
      key="working"
      class="part working"
      open={workingOpen}
      onToggle={({ currentTarget }) => setWorkingOpen(currentTarget.open)}
    >
      <summary>The working</summary>
      <WorkingView calculator={calculator} built={built} awake={awake && workingOpen} />
      {last?.spreadsheet && <SheetFormula calculator={calculator} locale={locale} />}
    </details>
  );
  const table = last?.tables && (
    <details
      key="table"
      class="part"
      open={tableOpen}
      onToggle={({ currentTarget }) => setTableOpen(currentTarget.open)}
    >
      <summary>The table</summary>
      <TableView
        tables={tables}
        format={subject?.format ?? format}
        fileName={declaration.id}
        locale={locale}
      />
    </details>
  );

  return (
    <div class={declaration.tableFirst ? 'parts table-first' : 'parts'} aria-busy={subject !== now.subject}>
      {declaration.tableFirst ? [table, working] : [working, table]}
    </div>
  );
}
