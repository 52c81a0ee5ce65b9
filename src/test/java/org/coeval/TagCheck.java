package org.coeval;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Fails a test that reaches outside this JVM without the tag that says so. JUnit finds it as a
 * service.
 */
public final class TagCheck implements BeforeAllCallback, BeforeEachCallback {
  /** The tests of one JVM run one at a time. */
  private static volatile Set<String> running = Set.of();

  public static void require(String tag) {
    assertThat(running).as("the tags of this test; see CONTRIBUTING.md").contains(tag);
  }

  @Override
  public void beforeAll(ExtensionContext context) {
    running = context.getTags();
  }

  @Override
  public void beforeEach(ExtensionContext context) {
    running = context.getTags();
  }
}
