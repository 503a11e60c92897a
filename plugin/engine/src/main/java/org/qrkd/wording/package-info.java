/** Wording that the engine and its fronts share. It is no part of the library's API, and may change in any release. */
@NullMarked
package org.qrkd.wording;

import org.jspecify.annotations.NullMarked;
