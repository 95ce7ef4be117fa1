/** What commands share: their interface, and the arguments that become a study. */
@NullMarked
package org.graunt.runner.command;

import org.jspecify.annotations.NullMarked;
