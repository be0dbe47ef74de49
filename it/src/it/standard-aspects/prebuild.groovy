import io.morphweave.it.maven.Build

// This copy lies in it/target/it/standard-aspects.
def readme = new File(basedir, '../../../../README.md').getText('UTF-8')
def blocks = (readme =~ /(?s)```\w*\n(.*?)```/).collect { it[1] }

new Build(basedir).edit('pom.xml', '<!-- SNIPPET -->', blocks.find { it.contains('<artifactId>morphweave-aspects') })
def source = new File(basedir, 'src/main/java/Reports.java')
source.parentFile.mkdirs()
source.setText(blocks.find { it.contains('class Reports') }, 'UTF-8')
true
