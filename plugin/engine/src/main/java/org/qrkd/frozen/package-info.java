/**
 * The automatic bandwidth and the rule of thumb of release 1.1, which also serves a given or published bandwidth. Their
 * numbers must stay, so nothing here is improved and nothing new builds on it.
 */
@NullMarked
package org.qrkd.frozen;

import org.jspecify.annotations.NullMarked;
