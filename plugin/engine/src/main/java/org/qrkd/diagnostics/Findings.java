package org.qrkd.diagnostics;

import java.util.List;

/** What one group of checks yields: verdicts, and the rows of the table behind them. */
record Findings<R>(List<Check> checks, List<R> rows) {}
