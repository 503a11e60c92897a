/** The Kink Diagnostics node. */
@NullMarked
package org.qrkd.nodes.diagnostics;

import org.jspecify.annotations.NullMarked;
