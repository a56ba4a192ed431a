package io.cldr4j.time.data;

import com.ibm.icu.text.DateTimePatternGenerator;
import io.cldr4j.time.pattern.DatePattern;
import io.cldr4j.time.pattern.Field;
import io.cldr4j.time.pattern.Skeleton;
import java.time.format.FormatStyle;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds a skeleton's pattern with ICU's generator, after filling the gaps in the generator's data. Used once. */
final class SkeletonMatcher {

    private final LocalePatterns patterns;
    private final DateTimePatternGenerator generator;

    SkeletonMatcher(LocalePatterns patterns, Join join) {
        this.patterns = patterns;
        this.generator =
                DateTimePatternGenerator.getInstance(patterns.conventions().locale());
        if (join == Join.STANDARD) {
            for (FormatStyle style : FormatStyle.values()) {
                generator.setDateTimeFormat(style.ordinal(), patterns.join(style, join));
            }
        }
        String decimal = patterns.conventions()
                .alternatives(Variant.US_SEPARATORS, "symbols/")
                .get("decimal");
        if (decimal != null) {
            generator.setDecimal(decimal);
        }
        // CLDR does not say how to append a rare field, and ICU would set it between box-drawing characters.
        for (int field = DateTimePatternGenerator.ERA; field <= DateTimePatternGenerator.ZONE; field++) {
            if (generator.getAppendItemFormat(field).contains("├")) {
                generator.setAppendItemFormat(field, generator.getAppendItemFormat(DateTimePatternGenerator.DAY));
            }
        }
    }

    DatePattern match(Skeleton skeleton) {
        return skeleton.has("wW") ? matchWeek(skeleton) : DatePattern.ofCldr(matchWithVariants(skeleton));
    }

    private String matchWithVariants(Skeleton skeleton) {
        String pattern = generator.getBestPattern(skeleton.toString());
        Skeleton date = skeleton.date();
        for (Map.Entry<String, String> variant :
                patterns.variants("availableFormats/").entrySet()) {
            if (formsOf(Skeleton.parse(variant.getKey())).equals(formsOf(date))) {
                return pattern.replace(
                        generator.getBestPattern(date.toString()),
                        generator.replaceFieldTypes(variant.getValue(), date.toString()));
            }
        }
        return pattern;
    }

    private static Set<Field> formsOf(Skeleton skeleton) {
        return skeleton.fields().stream()
                .map(field -> new Field(field.kind(), field.isText() ? 3 : 1))
                .collect(Collectors.toSet());
    }

    /**
     * The generator cannot read the patterns that have plural forms, and holds rubbish for them. A pattern replaces
     * the rubbish only if it has the very fields of the skeleton, so the locale's own symbols are put back afterwards.
     */
    private DatePattern matchWeek(Skeleton skeleton) {
        boolean standAlone = false;
        for (Map.Entry<String, String> format : patterns.weekFormats().entrySet()) {
            Skeleton key = Skeleton.parse(format.getKey());
            DatePattern pattern = DatePattern.ofCldr(format.getValue());
            standAlone |= pattern.has("L") && skeleton.has("W") && !skeleton.has("d");
            DatePattern keyed = pattern.mapFields(field -> key.fields().stream()
                    .filter(candidate -> candidate.level() == field.level())
                    .findFirst()
                    .orElse(field));
            generator.addPattern(keyed.toString(), true, new DateTimePatternGenerator.PatternInfo());
        }
        char month = standAlone ? 'L' : 'M';
        boolean weekYear = skeleton.has("w")
                && !skeleton.has("MLdD")
                && Calendars.isIso(patterns.conventions().calendar().id());
        return DatePattern.ofCldr(generator.getBestPattern(skeleton.toString()))
                .mapFields(field -> switch (field.symbol()) {
                    case 'y' -> weekYear ? field.withSymbol('Y') : field;
                    case 'M' -> field.withSymbol(month);
                    default -> field;
                });
    }
}
