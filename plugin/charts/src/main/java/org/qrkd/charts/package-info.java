/** Results as pictures, in PNG and SVG. Drawing needs a font but no display. */
@NullMarked
package org.qrkd.charts;

import org.jspecify.annotations.NullMarked;
