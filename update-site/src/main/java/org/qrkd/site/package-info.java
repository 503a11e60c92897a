/** Build tools around Eclipse's p2. None of this is shipped. */
@NullMarked
package org.qrkd.site;

import org.jspecify.annotations.NullMarked;
