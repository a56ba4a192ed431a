/** What a run tells its user: findings and progress. */
@Internal
@NullMarked
package io.cldr4j.tools.report;

import io.cldr4j.internal.Internal;
import org.jspecify.annotations.NullMarked;
