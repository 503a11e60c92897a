/** The Kink Design and QRKD Model ports. Saved workflows hold the names of these classes, so they never change. */
@NullMarked
package org.qrkd.nodes.port;

import org.jspecify.annotations.NullMarked;
