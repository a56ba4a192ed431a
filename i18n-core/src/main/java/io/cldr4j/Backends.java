package io.cldr4j;

import io.cldr4j.internal.Lazy;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Finds the backend for the static calls of {@link I18n}: the thread's, else the one installed last, else a bare one. */
final class Backends {

    private static final Deque<Cldr> INSTALLED = new ArrayDeque<>();
    private static final Lazy<Cldr> BARE = new Lazy<>(() -> Cldr.builder().build());
    private static volatile @Nullable Cldr latest;

    private Backends() {}

    static Cldr current() {
        Cldr bound = ThreadBinding.current().cldr();
        Cldr cldr = bound != null ? bound : latest;
        return cldr != null ? cldr : BARE.get();
    }

    static synchronized void install(Cldr cldr) {
        INSTALLED.remove(cldr);
        INSTALLED.push(cldr);
        latest = cldr;
    }

    static synchronized void uninstall(Cldr cldr) {
        INSTALLED.remove(cldr);
        latest = INSTALLED.peek();
    }
}
