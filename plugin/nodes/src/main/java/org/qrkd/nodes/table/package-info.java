/** Turns KNIME tables into samples, and results into KNIME tables. */
@NullMarked
package org.qrkd.nodes.table;

import org.jspecify.annotations.NullMarked;
