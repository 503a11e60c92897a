/** From a file as people save it to samples: bytes, text, layout, cells, groups. */
@NullMarked
package org.qrkd.cli.input;

import org.jspecify.annotations.NullMarked;
