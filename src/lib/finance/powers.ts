import { type Decimal, ONE } from './decimal.ts';
import { remembered } from './remembered.ts';

/** base^exponent for many exponents, with one logarithm in all and one exponential for each new fraction. */
export function powersOf(base: Decimal): (exponent: Decimal) => Decimal {
  if (base.eq(1)) return () => ONE;
  let log: Decimal | undefined;
  const wholePower = remembered((whole: Decimal) => base.pow(whole));
  const fractionalPower = remembered((fraction: Decimal) => (log ??= base.ln()).times(fraction).exp());
  return (exponent) => {
    if (exponent.isInteger()) return wholePower(exponent);
    // Rounded, so that 1/12 and 121/12 share one fraction.
    const whole = exponent.floor();
    return wholePower(whole).times(fractionalPower(exponent.minus(whole).toDecimalPlaces(46)));
  };
}
