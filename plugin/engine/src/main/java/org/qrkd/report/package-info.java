/** Results as tables, so that the nodes and the command line show the same columns under the same names. */
@NullMarked
package org.qrkd.report;

import org.jspecify.annotations.NullMarked;
