/** What all pictures share: style, axes, page layout and export. It knows nothing of kinks, and is not API. */
@NullMarked
package org.qrkd.charts.figure;

import org.jspecify.annotations.NullMarked;
