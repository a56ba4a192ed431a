package io.cldr4j.sample.programme;

import io.cldr4j.I18n;
import io.cldr4j.Message;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.stereotype.Component;

/** The coming festival, which starts on the second Friday of July, and the seats that are left. */
@Component
public class Programme {

    private static final ZoneId LISBON = ZoneId.of("Europe/Lisbon");

    // Marked here for the extractor, and translated whenever a page or a mail shows them.
    private static final Message LIGHTHOUSE = I18n.context("stage").message("Lighthouse");
    private static final Message BEACH = I18n.context("stage").message("Beach");
    private static final Message GARDEN = I18n.context("stage").message("Garden");
    private static final Message FADO = I18n.context("genre").message("fado");
    private static final Message JAZZ = I18n.context("genre").message("jazz");
    private static final Message FOLK = I18n.context("genre").message("folk");
    private static final Message POP = I18n.context("genre").message("pop");
    private static final Message ELECTRONIC = I18n.context("genre").message("electronic");
    private static final Message CLASSICAL = I18n.context("genre").message("classical");

    private final LocalDate firstDay = nextFestival(LocalDate.now(LISBON));
    private final List<Show> shows = new ArrayList<>();
    private final Map<String, Integer> seatsLeft = new ConcurrentHashMap<>();

    Programme() {
        add("ines", "Inês do Cais", LIGHTHOUSE, List.of(FADO, JAZZ), at(0, "19:00"), 75, "24", 400, 21);
        add("kite", "Kite Parade", BEACH, List.of(POP, ELECTRONIC), at(0, "21:00"), 90, "32.50", 2500, 1342);
        add("oud", "Oud & Ember", GARDEN, List.of(FOLK, JAZZ), at(1, "18:00"), 90, "18", 150, 63);
        add("aoi", "Aoi Tide Trio", LIGHTHOUSE, List.of(JAZZ, ELECTRONIC), at(1, "20:30"), 105, "28", 400, 2);
        add("salt", "The Salt Choir", GARDEN, List.of(FOLK, CLASSICAL), at(2, "17:00"), 60, "12", 150, 0);
        add("atlantico", "Orquestra Atlântica", BEACH, List.of(CLASSICAL, FADO), at(2, "20:30"), 120, "45", 2500, 874);
    }

    private static LocalDate nextFestival(LocalDate today) {
        LocalDate thisYears = today.with(Month.JULY).with(TemporalAdjusters.dayOfWeekInMonth(2, DayOfWeek.FRIDAY));
        return thisYears.isAfter(today) ? thisYears : nextFestival(LocalDate.ofYearDay(today.getYear() + 1, 1));
    }

    private Instant at(int day, String time) {
        return firstDay.plusDays(day)
                .atTime(LocalTime.parse(time))
                .atZone(LISBON)
                .toInstant();
    }

    private void add(
            String id,
            String act,
            Message stage,
            List<Message> genres,
            Instant start,
            long minutes,
            String price,
            int capacity,
            int left) {
        Instant end = start.plusSeconds(60 * minutes);
        shows.add(new Show(id, act, stage, genres, start, end, new BigDecimal(price), capacity));
        seatsLeft.put(id, left);
    }

    public LocalDate firstDay() {
        return firstDay;
    }

    public LocalDate lastDay() {
        return firstDay.plusDays(2);
    }

    /** In the order in which they start. */
    public List<Show> shows() {
        return Collections.unmodifiableList(shows);
    }

    public Optional<Show> find(String id) {
        return shows.stream().filter(show -> show.id().equals(id)).findFirst();
    }

    public int seatsLeft(Show show) {
        return seatsLeft.getOrDefault(show.id(), 0);
    }

    /** Takes the seats if that many are left. */
    public synchronized boolean reserve(Show show, int seats) {
        int left = seatsLeft(show);
        if (seats < 1 || seats > left) {
            return false;
        }
        seatsLeft.put(show.id(), left - seats);
        return true;
    }
}
