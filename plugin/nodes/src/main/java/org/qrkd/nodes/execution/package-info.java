/** Runs the engine inside a node: progress, cancellation, threads, refusals and warnings. */
@NullMarked
package org.qrkd.nodes.execution;

import org.jspecify.annotations.NullMarked;
