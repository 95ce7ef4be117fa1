/** Everything that the command line does, from Java. Start with {@link org.graunt.study.Study}. */
@NullMarked
package org.graunt.study;

import org.jspecify.annotations.NullMarked;
