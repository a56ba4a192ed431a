package io.cldr4j.time.internal;

import io.cldr4j.internal.option.OptionSet;
import io.cldr4j.time.internal.data.Conventions;
import io.cldr4j.time.internal.print.DateTimePrinter;
import io.cldr4j.time.internal.print.Moment;
import org.jspecify.annotations.Nullable;

/** Prints and reads a date, a time or both, with one set of options in one locale. */
final class DateTimeFormat {

    private record CompiledPattern(DateTimePrinter printer, Conventions conventions) {}

    private final int wanted;
    private final OptionSet options;
    private final CalendarLocale locale;
    private final ValueKindCache<CompiledPattern> printers = new ValueKindCache<>(this::compile);
    private volatile @Nullable DateTimeParser parser;

    /** @param wanted the parts that the call is for */
    DateTimeFormat(int wanted, OptionSet options, CalendarLocale locale) {
        this.wanted = wanted;
        this.options = options;
        this.locale = locale;
    }

    String format(Moment value) {
        CompiledPattern compiled = printers.get(value);
        return compiled.conventions.finish(compiled.printer.format(value));
    }

    private CompiledPattern compile(Moment value) {
        Conventions conventions = locale.conventions(options, value);
        DateTimeLayout layout = new DateTimeLayout(options, value.parts());
        return new CompiledPattern(
                DateTimePrinter.of(patterns -> layout.pattern(wanted, patterns), conventions), conventions);
    }

    DateTimeParser parser() {
        DateTimeParser known = parser;
        if (known == null) {
            known = new DateTimeParser(wanted, options, locale);
            parser = known;
        }
        return known;
    }
}
