import io.morphweave.it.Jdk

new File(basedir, 'toolchains.xml').text = """<toolchains><toolchain>
  <type>jdk</type>
  <provides><version>25</version></provides>
  <configuration><jdkHome>${Jdk.of(25).home()}</jdkHome></configuration>
</toolchain></toolchains>"""
true
