package io.cldr4j.sample.booking;

import io.cldr4j.Translator;
import java.util.Map;
import org.springframework.stereotype.Component;
import org.thymeleaf.ITemplateEngine;
import org.thymeleaf.context.Context;

/** Writes a booking's mail in the locale that it was made in. Nothing here needs a request. */
@Component
class BookingMails {

    /** A mail, ready to be sent. */
    public record Mail(String subject, String text) {}

    private final ITemplateEngine templates;
    private final Translator translator;

    BookingMails(ITemplateEngine templates, Translator translator) {
        this.templates = templates;
        this.translator = translator;
    }

    Mail confirm(Booking booking) {
        String subject = translator
                .withLocale(booking.locale())
                .t("Your booking for {act}", "act", booking.show().act());
        Context context = new Context(booking.locale(), Map.of("booking", booking));
        return new Mail(subject, templates.process("mail/booking.txt", context));
    }
}
