/** The QRKD Estimate node. */
@NullMarked
package org.qrkd.nodes.estimate;

import org.jspecify.annotations.NullMarked;
