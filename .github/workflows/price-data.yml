name: Update the price data

on:
  schedule:
    # Late in the month, once the US and UK figures are usually out.
    - cron: '17 15 26 * *'
  workflow_dispatch:
    inputs:
      only:
        description: Publishers to ask
        default: bls,ons,world-bank

permissions:
  contents: write
  pull-requests: write

concurrency: price-data

jobs:
  update:
    runs-on: ubuntu-latest
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v4
        with:
          # Each lesson's date comes from its last commit.
          fetch-depth: 0
      - uses: actions/setup-node@v4
        with:
          node-version: 24
          cache: npm
      - run: npm ci
      - id: fetch
        # Naming the shell makes a failure before the pipe count.
        shell: bash
        env:
          PRICE_DATA_CONTACT: ${{ vars.PRICE_DATA_CONTACT }}
          ONLY: ${{ inputs.only || 'bls,ons,world-bank' }}
        run: |
          npm run --silent data:update -- --only "$ONLY" | tee "$RUNNER_TEMP/report.txt"
          git add public/data/prices src/lib/prices/catalogue.json
          git diff --cached --quiet || echo changed=true >> "$GITHUB_OUTPUT"
      # A pull request that a workflow opens starts no checks of its own, so they run here.
      - id: test
        if: steps.fetch.outputs.changed
        run: npm test && npm run test:sweeps
      - name: Open or refresh the pull request
        if: ${{ !cancelled() && steps.fetch.outputs.changed }}
        env:
          GH_TOKEN: ${{ github.token }}
          TESTS: ${{ steps.test.outcome }}
        run: |
          body="$RUNNER_TEMP/body.md"
          {
            echo "Tests: $TESTS. The whole report is in [the run]($GITHUB_SERVER_URL/$GITHUB_REPOSITORY/actions/runs/$GITHUB_RUN_ID)."
            echo
            head -n 400 "$RUNNER_TEMP/report.txt" | cut -c 1-150 | sed 's/^/    /'
          } > "$body"
          git switch -C price-data
          git -c user.name='github-actions[bot]' -c user.email='41898282+github-actions[bot]@users.noreply.github.com' \
            commit -m 'Update the price data'
          git push --force origin price-data
          if [ -n "$(gh pr list --head price-data --state open --json number --jq '.[].number')" ]; then
            gh pr edit price-data --body-file "$body"
          else
            gh pr create --head price-data --title 'Update the price data' --body-file "$body"
          fi
