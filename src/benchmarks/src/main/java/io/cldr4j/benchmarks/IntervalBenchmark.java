package io.cldr4j.benchmarks;

import com.ibm.icu.text.DateIntervalFormat;
import com.ibm.icu.util.DateInterval;
import com.ibm.icu.util.TimeZone;
import io.cldr4j.Cldr;
import io.cldr4j.CldrFormatter;
import java.text.FieldPosition;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Two dates up to two months apart, in the medium format. ICU gets ready-made intervals, GMT and a reused buffer. */
@State(Scope.Thread)
public class IntervalBenchmark {

    private static final int VALUES = 1024;

    private final CldrFormatter formatter = Cldr.builder().build().formatter().withLocale(Locale.US);
    private final DateIntervalFormat icu = DateIntervalFormat.getInstance("yMMMd", Locale.US);

    @SuppressWarnings("JdkObsolete") // ICU takes no other buffer.
    private final StringBuffer buffer = new StringBuffer();

    private final FieldPosition position = new FieldPosition(-1);
    private final LocalDate[] starts = new LocalDate[VALUES];
    private final LocalDate[] ends = new LocalDate[VALUES];
    private final DateInterval[] intervals = new DateInterval[VALUES];
    private int next;

    @Setup
    public void setUp() {
        icu.setTimeZone(TimeZone.GMT_ZONE);
        Random random = new Random(1);
        for (int i = 0; i < VALUES; i++) {
            long start = random.nextInt(17_000, 22_000);
            long end = start + random.nextInt(1, 60);
            starts[i] = LocalDate.ofEpochDay(start);
            ends[i] = LocalDate.ofEpochDay(end);
            intervals[i] = new DateInterval(TimeUnit.DAYS.toMillis(start), TimeUnit.DAYS.toMillis(end));
        }
    }

    @Benchmark
    public String cldr4j() {
        int index = next++ & (VALUES - 1);
        return formatter.interval(starts[index], ends[index]);
    }

    @Benchmark
    public String dateIntervalFormat() {
        buffer.setLength(0);
        return icu.format(intervals[next++ & (VALUES - 1)], buffer, position).toString();
    }
}
