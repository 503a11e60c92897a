/** Settings that several nodes share. The name of a field is its key in saved workflows, so it never changes. */
@NullMarked
package org.qrkd.nodes.settings;

import org.jspecify.annotations.NullMarked;
