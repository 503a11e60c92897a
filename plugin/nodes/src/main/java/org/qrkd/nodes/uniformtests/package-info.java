/** The Uniform Tests node. */
@NullMarked
package org.qrkd.nodes.uniformtests;

import org.jspecify.annotations.NullMarked;
