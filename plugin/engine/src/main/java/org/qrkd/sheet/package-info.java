/** Results in words and tables for a reader, the same in every front. No part of the library's API. */
@NullMarked
package org.qrkd.sheet;

import org.jspecify.annotations.NullMarked;
