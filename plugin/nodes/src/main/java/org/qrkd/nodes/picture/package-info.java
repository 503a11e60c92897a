/** Hands figures to KNIME: as an image port, and as a node view. */
@NullMarked
package org.qrkd.nodes.picture;

import org.jspecify.annotations.NullMarked;
