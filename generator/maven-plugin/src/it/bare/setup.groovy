def snippet = (new File(root, 'docs/maven.md').getText('UTF-8') =~ /(?s)```xml\n(.*?)```/)[0][1]
def pom = new File(basedir, 'pom.xml')
pom.text = pom.text.replace('</project>', snippet + '</project>')
return true
