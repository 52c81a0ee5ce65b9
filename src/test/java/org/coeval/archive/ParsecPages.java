package org.coeval.archive;

/** Made-up pages of a later version of PARSEC's form, in the loose markup of hand-written pages. */
final class ParsecPages {
  static final String FORM =
      """
      <html><head><base href="https://elsewhere.invalid/cgi-bin/cmd_4.2">
      <script>if (a <b) document.write("<input name=scripted value=1>")</script></head>
      <form action=/search><input name=words value=x></form>
      <FORM method=post ACTION='./cmd_4.2' enctype="multipart/form-data" title=O'Donnell>
      <input type="submit" name="reset_form" value="Reset"><input type=submit name=go value=Submit>
      <input type=hidden name=cmd_version value=4.2 />
      <!-- <input type=hidden name=cmd_version value=3.7> -->
      <input type=radio name=track_parsec value=parsec_v3 checked>
      <input type=radio name=track_parsec value="parsec_CAF09_v1.2S">
      <input type=radio name=kind_LPV value=3><input type=radio name=kind_LPV value=5 CHECKED>
      <select name = "photsys_file">
      <option value="YBC_tab_mag_odfnew/tab_mag_ubvrijhk.dat" selected>UBVRI
      <option value="YBC_tab_mag_odfnew/tab_mag_jwst_nircam_widemedium_nov22.dat">JWST, 2022
      <option value="new/tab_mag_jwst_nircam_widemedium.dat">JWST</select>
      <select name=atmospheres><option>first &amp; best<option>second</select>
      <input type=checkbox name=output_gzip value=1><input type=checkbox name=rotating checked>
      <input name=track_colibri><input name=eta_reimers value=0.3><input name=photsys_version>
      <input name=extinction_av value=1.0><input name=output_kind><input name=isoc_isagelog>
      <input name=isoc_lagelow><input name=isoc_lageupp><input name=isoc_dlage>
      <input name=isoc_ismetlog><input name=isoc_metlow><input name=isoc_metupp>
      <input name=isoc_dmet>
      <input type=hidden name=.cgifields value=output_gzip>
      <input type=hidden name=.cgifields value=rotating></form>
      """;

  static final String RESULT =
      """
      <base href="https://elsewhere.invalid/cgi-bin/cmd_4.2"><p class="warning"></p>
      <form><p>Your table is at <a href=../results/output77.dat.gz>output77.dat.gz</a></form>
      """;

  private ParsecPages() {}
}
