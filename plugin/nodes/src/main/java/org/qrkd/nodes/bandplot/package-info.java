/** The Band Plot node. */
@NullMarked
package org.qrkd.nodes.bandplot;

import org.jspecify.annotations.NullMarked;
