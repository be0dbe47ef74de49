// The last aspect is deleted.
assert new File(basedir, 'src/main/morphweave').deleteDir()
