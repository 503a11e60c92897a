/** Internal: the validity checks, one a file. {@link org.qrkd.falsification.AllChecks} runs them in turn. */
@NullMarked
package org.qrkd.falsification;

import org.jspecify.annotations.NullMarked;
