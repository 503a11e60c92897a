/** Internal: what the fields and members of settings and results declare about themselves. */
@NullMarked
package org.qrkd.fields;

import org.jspecify.annotations.NullMarked;
