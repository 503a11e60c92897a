package org.qrkd.falsification;

import java.util.List;
import org.qrkd.diagnostics.Check;

/** What one group of checks yields: verdicts, and the rows of the table behind them. */
record Findings<R>(List<Check> checks, List<R> rows) {}
