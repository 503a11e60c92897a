/** What an analysis is told: the kink, the columns and the settings, each with its default and its check. */
@NullMarked
package org.qrkd.design;

import org.jspecify.annotations.NullMarked;
