package io.cldr4j.time.internal.print;

import com.ibm.icu.text.SimpleDateFormat;
import com.ibm.icu.util.Calendar;
import io.cldr4j.internal.Pool;
import io.cldr4j.time.internal.data.CalendarSystem;
import io.cldr4j.time.internal.data.Calendars;
import io.cldr4j.time.internal.data.Conventions;
import io.cldr4j.time.internal.data.FieldNames;
import io.cldr4j.time.internal.pattern.DatePattern;
import io.cldr4j.time.internal.pattern.PatternField;
import java.util.Map;

/** A rare field, or one of another calendar, printed by ICU. */
final class IcuField implements FieldPrinter {

    private final CalendarSystem calendar;
    private final Map<String, String> variants;

    /** ICU counts the week's year without eras, and would print 2020 for the Buddhist 2563. */
    private final boolean weekYear;

    private final Pool<SimpleDateFormat> formats;

    IcuField(PatternField field, Conventions conventions) {
        this.weekYear = field.is("Y") && !Calendars.isIso(conventions.calendar().id());
        DatePattern pattern = DatePattern.of(weekYear ? field.withSymbol('y') : field);
        this.calendar = conventions.calendar();
        this.formats = new Pool<>(() -> conventions.calendar().newFormat(pattern));
        this.variants = FieldNames.variants(field, conventions);
    }

    @Override
    public void print(Moment moment, TextBuffer out) {
        Calendar fields = weekYear ? inWeekYear(moment) : moment.fieldsIn(calendar);
        String text = formats.use(format -> format.format(fields));
        out.append(variants.getOrDefault(text, text));
    }

    private Calendar inWeekYear(Moment moment) {
        Calendar fields = moment.fieldsIn(calendar);
        long years = Integer.signum(fields.get(Calendar.YEAR_WOY) - fields.get(Calendar.EXTENDED_YEAR));
        return calendar.on(moment.date().plusWeeks(years));
    }
}
