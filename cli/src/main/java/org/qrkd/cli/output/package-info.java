/** Results as text, CSV and JSON, and files that are written whole or not at all. */
@NullMarked
package org.qrkd.cli.output;

import org.jspecify.annotations.NullMarked;
