package io.cldr4j.time.internal;

import io.cldr4j.internal.BoundedCache;
import io.cldr4j.internal.option.OptionSet;
import io.cldr4j.time.internal.data.Conventions;
import io.cldr4j.time.internal.print.DateTimePrinter;
import io.cldr4j.time.internal.print.Moment;

/** Prints and reads a date, a time or both, with one set of options in one locale. */
final class DateTimeFormat {

    private record CompiledPattern(DateTimePrinter printer, Conventions conventions) {}

    /** A parser grows to thirty times the size of a printer, so fewer of them are kept. */
    private static final BoundedCache<DateTimeFormat, DateTimeParser> PARSERS =
            new BoundedCache<>(512, format -> new DateTimeParser(format.wanted, format.options, format.locale));

    private final int wanted;
    private final OptionSet options;
    private final CalendarLocale locale;
    private final ValueKindCache<CompiledPattern> printers = new ValueKindCache<>(this::compile);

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
        return PARSERS.get(this);
    }
}
