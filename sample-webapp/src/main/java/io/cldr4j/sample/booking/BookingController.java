package io.cldr4j.sample.booking;

import static org.springframework.http.HttpStatus.NOT_FOUND;

import io.cldr4j.CldrFormatter;
import io.cldr4j.Translator;
import io.cldr4j.sample.programme.Programme;
import io.cldr4j.sample.programme.Show;
import jakarta.validation.Valid;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.server.ResponseStatusException;

@Controller
class BookingController {

    private final Programme programme;
    private final BoxOffice boxOffice;
    private final BookingMails mails;
    private final Translator translator;
    private final CldrFormatter formatter;

    BookingController(
            Programme programme,
            BoxOffice boxOffice,
            BookingMails mails,
            Translator translator,
            CldrFormatter formatter) {
        this.programme = programme;
        this.boxOffice = boxOffice;
        this.mails = mails;
        this.translator = translator;
        this.formatter = formatter;
    }

    @GetMapping("/shows/{id}")
    String form(@PathVariable String id, Model model) {
        model.addAttribute("form", new BookingForm());
        return formFor(show(id), model);
    }

    @PostMapping("/shows/{id}")
    String book(
            @PathVariable String id,
            @Valid @ModelAttribute("form") BookingForm form,
            BindingResult errors,
            Locale locale,
            ZoneId zone,
            Model model) {
        Show show = show(id);
        String chosenZone = form.getMailZone();
        if (!chosenZone.isEmpty() && !formatter.zoneNames().containsKey(chosenZone)) {
            errors.rejectValue("mailZone", "unknown", translator.t("Please choose a time zone from the list"));
        }
        if (!errors.hasErrors()) {
            ZoneId mailZone = chosenZone.isEmpty() ? zone : ZoneId.of(chosenZone);
            Optional<Booking> booking = boxOffice.book(show, form, locale, mailZone);
            if (booking.isPresent()) {
                return "redirect:/bookings/" + booking.get().id();
            }
            String tooFew = translator.t(
                    "{seats, plural, =0 {Sorry, this concert is sold out} one {Only # seat is left}"
                            + " other {Only # seats are left}}",
                    "seats",
                    programme.seatsLeft(show));
            errors.rejectValue("seats", "tooFew", tooFew);
        }
        return formFor(show, model);
    }

    @GetMapping("/bookings/{id}")
    String booking(@PathVariable UUID id, Model model) {
        Booking booking = boxOffice.find(id).orElseThrow(() -> new ResponseStatusException(NOT_FOUND));
        model.addAttribute("booking", booking);
        model.addAttribute("mail", mails.confirm(booking));
        return "booking";
    }

    private Show show(String id) {
        return programme.find(id).orElseThrow(() -> new ResponseStatusException(NOT_FOUND));
    }

    private String formFor(Show show, Model model) {
        model.addAttribute("show", show);
        model.addAttribute("seatsLeft", programme.seatsLeft(show));
        return "booking-form";
    }
}
