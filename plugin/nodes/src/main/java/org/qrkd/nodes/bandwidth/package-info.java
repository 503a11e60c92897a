/** The Bandwidth Selection node. */
@NullMarked
package org.qrkd.nodes.bandwidth;

import org.jspecify.annotations.NullMarked;
