/** What the studies share. */
@NullMarked
package org.qrkd.benchmarks;

import org.jspecify.annotations.NullMarked;
