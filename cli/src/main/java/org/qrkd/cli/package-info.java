/** The commands and their options. They hold no statistics, and leave defaults and checks to the engine. */
@NullMarked
package org.qrkd.cli;

import org.jspecify.annotations.NullMarked;
