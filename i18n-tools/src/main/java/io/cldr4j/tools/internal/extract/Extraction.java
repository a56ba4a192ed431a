package io.cldr4j.tools.internal.extract;

import io.cldr4j.tools.internal.extract.mark.KeyUses;
import io.cldr4j.tools.internal.extract.mark.Uses;
import io.cldr4j.tools.internal.report.Finding;
import java.util.List;

/** The messages that parse, sorted; how keys are used; the calls with their arguments; and what could not be extracted. */
public record Extraction(List<SourceMessage> messages, KeyUses keys, Uses uses, List<Finding> findings) {}
