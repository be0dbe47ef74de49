module audit {}
