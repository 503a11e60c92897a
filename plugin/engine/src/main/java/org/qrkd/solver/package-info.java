/** Internal: exact weighted quantile regression. Read {@code QuantilePath} for the outline and {@code Simplex} for the core. */
@NullMarked
package org.qrkd.solver;

import org.jspecify.annotations.NullMarked;
