/** What every computation shares with its caller: refusals, progress, cancellation and the wording of numbers. */
@NullMarked
package org.qrkd.run;

import org.jspecify.annotations.NullMarked;
