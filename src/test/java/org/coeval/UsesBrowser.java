package org.coeval;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.Tag;

/** Marks a test that opens a page in Chromium, which the quick tests leave out. */
@Tag("external")
@Tag(UsesBrowser.TAG)
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface UsesBrowser {
  String TAG = "browser";
}
