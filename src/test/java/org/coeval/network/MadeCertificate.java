package org.coeval.network;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Signature;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.HexFormat;
import javax.security.auth.x500.X500Principal;
import org.jspecify.annotations.Nullable;

/** A certificate and its keys, written out in DER as RFC 5280 has it. The JDK can only read one. */
record MadeCertificate(X509Certificate certificate, KeyPair keys) {
  private static final int SEQUENCE = 0x30;
  private static final byte[] ECDSA_WITH_SHA256 = der(SEQUENCE, oid("2a8648ce3d040302"));

  /** Basic constraints. */
  static final byte[] AUTHORITY = extension("551d13", der(SEQUENCE, der(0x01, hex("ff"))));

  /** Alternative names. */
  static final byte[] LOOPBACK = extension("551d11", der(SEQUENCE, der(0x87, hex("7f000001"))));

  static final byte[] OTHER_HOST =
      extension("551d11", der(SEQUENCE, der(0x82, "other.invalid".getBytes(US_ASCII))));

  /**
   * Valid for the 30 days that end {@code daysLeft} from now.
   *
   * @param issuer null for a root
   */
  static MadeCertificate of(
      String name, @Nullable MadeCertificate issuer, int daysLeft, byte[]... extensions)
      throws GeneralSecurityException {
    KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
    generator.initialize(256);
    KeyPair keys = generator.generateKeyPair();
    X500Principal subject = new X500Principal("CN=" + name);
    byte[] body =
        der(
            SEQUENCE,
            der(0xa0, der(0x02, hex("02"))),
            der(0x02, hex("01")),
            ECDSA_WITH_SHA256,
            (issuer == null ? subject : issuer.certificate.getSubjectX500Principal()).getEncoded(),
            der(SEQUENCE, day(daysLeft - 30), day(daysLeft)),
            subject.getEncoded(),
            keys.getPublic().getEncoded(),
            der(0xa3, der(SEQUENCE, extensions)));
    Signature signer = Signature.getInstance("SHA256withECDSA");
    signer.initSign((issuer == null ? keys : issuer.keys).getPrivate());
    signer.update(body);
    byte[] whole = der(SEQUENCE, body, ECDSA_WITH_SHA256, der(0x03, hex("00"), signer.sign()));
    return new MadeCertificate(
        (X509Certificate)
            CertificateFactory.getInstance("X.509")
                .generateCertificate(new ByteArrayInputStream(whole)),
        keys);
  }

  /** Authority Information Access, with an OCSP responder first, as public certificates have. */
  static byte[] issuerAt(String address) {
    return extension(
        "2b06010505070101",
        der(
            SEQUENCE,
            der(
                SEQUENCE,
                oid("2b06010505073001"),
                der(0x86, (address + "/ocsp").getBytes(US_ASCII))),
            der(SEQUENCE, oid("2b06010505073002"), der(0x86, address.getBytes(US_ASCII)))));
  }

  private static byte[] day(int fromNow) {
    ZonedDateTime time = ZonedDateTime.now(ZoneOffset.UTC).plusDays(fromNow);
    return der(
        0x18, DateTimeFormatter.ofPattern("yyyyMMddHHmmss'Z'").format(time).getBytes(US_ASCII));
  }

  private static byte[] extension(String id, byte[] value) {
    return der(SEQUENCE, oid(id), der(0x04, value));
  }

  private static byte[] oid(String digits) {
    return der(0x06, hex(digits));
  }

  private static byte[] hex(String digits) {
    return HexFormat.of().parseHex(digits);
  }

  private static byte[] der(int tag, byte[]... parts) {
    ByteArrayOutputStream content = new ByteArrayOutputStream();
    for (byte[] part : parts) {
      content.writeBytes(part);
    }
    int size = content.size();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(tag);
    if (size > 0xff) {
      out.write(0x82);
      out.write(size >> 8);
    } else if (size > 0x7f) {
      out.write(0x81);
    }
    out.write(size);
    out.writeBytes(content.toByteArray());
    return out.toByteArray();
  }
}
