package io.cldr4j.spring.negotiation;

import org.jspecify.annotations.Nullable;

/**
 * A copy of what negotiation reads from a request, which stays valid after the server has recycled the request.
 *
 * @param origin the scheme, host and port
 * @param contextPath the encoded context path
 * @param path the encoded path after the context path, with its locale prefix if it has one
 */
public record RequestFacts(
        String origin,
        String contextPath,
        String path,
        @Nullable String query,
        @Nullable String localeCookie,
        @Nullable String zoneCookie,
        String acceptLanguage,
        boolean secure) {

    /** The start of an absolute URL, without the scheme's usual port. */
    public static String origin(@Nullable String scheme, @Nullable String host, int port) {
        if (scheme == null || host == null) {
            return "";
        }
        boolean usual = port < 0 || port == (scheme.equals("https") ? 443 : 80);
        return scheme + "://" + host + (usual ? "" : ":" + port);
    }
}
